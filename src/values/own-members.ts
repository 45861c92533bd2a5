// An application's format or protection may use a name for itself that a later release gave a meaning, as a format
// with a `hint` string does. Such a member is told by its type, and kept from the field.

interface Slot<Usual, Own> {
  get member(): Usual;
  set member(own: Usual | Own);
}

/**
 * The type of a member that was added to an interface after applications had begun to implement it. It is `Usual`,
 * but a class or an interface that derives from ours may have an `Own` of that name. `This` must be `this`, which the
 * compiler leaves open only while it checks a derived type, and then compares with what the slot can be set to.
 */
export type Overridable<This, Usual, Own = unknown> = (This extends unknown
  ? Slot<Usual, Own>
  : never)['member'];

/** For each added member, whether a value is of the type that we gave it. */
export type MemberTests = Readonly<Record<string, (member: unknown) => boolean>>;

export const isFunction = (member: unknown): boolean => typeof member === 'function';

/** A field tells a new format from its present one by identity, so each has one copy. */
const copies = /* @__PURE__ */ new WeakMap<object, object>();

/** A copy's methods still run on the original, which has all its members. */
function copyWithout(given: object, names: readonly string[]): object {
  const copy: Record<string, unknown> = {};
  for (let from = given; from && from !== Object.prototype; from = Object.getPrototypeOf(from))
    for (const name of Object.getOwnPropertyNames(from)) {
      if (names.includes(name) || name === 'constructor') continue;
      const member = Reflect.get(given, name);
      copy[name] = typeof member === 'function' ? member.bind(given) : member;
    }
  return copy;
}

/** The object itself, unless it has members that fail their tests. */
export function withoutOwnMembers(given: object, tests: MemberTests): object {
  const own = Object.keys(tests).filter((name) => {
    const member = Object(given)[name];
    return member != null && !tests[name]!(member);
  });
  if (!own.length) return given;
  if (!copies.has(given)) copies.set(given, copyWithout(given, own));
  return copies.get(given)!;
}
