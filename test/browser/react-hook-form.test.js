import { reactHookFormCases } from './react-hook-form-cases.js';

reactHookFormCases('react-hook-form');
