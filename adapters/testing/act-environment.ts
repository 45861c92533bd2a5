/**
 * React warns of each update outside `act` while this flag is on. A driver waits for the page as a user does, so it
 * turns the flag off for as long as it drives, as Testing Library does around `user-event`. Gives the way back.
 */
export function leaveActEnvironment(): () => void {
  const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  if (!scope.IS_REACT_ACT_ENVIRONMENT) return () => {};
  scope.IS_REACT_ACT_ENVIRONMENT = false;
  return () => void (scope.IS_REACT_ACT_ENVIRONMENT = true);
}
