document.querySelector('button')!.onclick = () => {
  const { value } = document.querySelector('fieldwright-input')!;
  document.querySelector('output')!.value = `The limit is ${value}.`;
};
