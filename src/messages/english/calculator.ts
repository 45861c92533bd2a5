/** The sentences of the calculator. */
export const CALCULATOR = {
  'calculator.divisionByZero': 'A number cannot be divided by zero.',
  'calculator.openBracket': 'Close the bracket that is still open.',
  'calculator.strayBracket': 'A bracket is closed that was never opened.',
  'calculator.unfinished': 'Finish the calculation with a number.',
  'calculator.syntax': 'This cannot be calculated. Use numbers, brackets and the signs + − × ÷.',
  'calculator.tooDeep': {
    one: 'Use at most {count} level of brackets.',
    other: 'Use at most {count} levels of brackets.',
  },
  'calculator.tooLong': {
    one: 'A calculation can have at most {count} character.',
    other: 'A calculation can have at most {count} characters.',
  },
} as const;
