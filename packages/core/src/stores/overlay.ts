/** `target` with some members added or replaced. Spreading would lose the methods of a store that is a class. */
export function overlay<Target extends object, Members extends object>(
  target: Target,
  members: Members & Partial<Target>,
): Target & Members {
  return new Proxy(members, {
    get(_members, name) {
      if (Object.hasOwn(members, name)) return Reflect.get(members, name);
      const member = Reflect.get(target, name);
      return typeof member === "function" ? member.bind(target) : member;
    },
  }) as Target & Members;
}
