// What the examples use of the packages that ship no types.

declare module 'alpinejs' {
  const Alpine: { start(): void };
  export default Alpine;
}
