export { BORDER_RULES, borderFindings, isBorderPoint } from './borders';
export { DatasetValidator } from './dataset-validator';
export { refusalFinding } from './problem';
export type { Rule } from './rule';
export { checkRuleNames, RULE_GROUPS, ruleNamed, RULES } from './rules';
export {
  summarizeFindings,
  summaryOf,
  type FindingExample,
  type FindingSummary,
  type RuleSummary,
} from './summary';
export { Validation } from './validation';
