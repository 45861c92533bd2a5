// The sample is a test of its own.
import '../manual/installing/jest.js';
