export { DatasetValidator } from './dataset-validator';
export type { Rule } from './rule';
export { checkRuleNames, RULE_GROUPS, ruleNamed, RULES } from './rules';
export { summaryOf, type FindingExample, type FindingSummary, type RuleSummary } from './summary';
export { refusedResult, Validation, type ValidationResult } from './validation';
