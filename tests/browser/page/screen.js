// The screens that the first view must fit, and the parts of that view.
export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844 };

export const OBJECT = '[data-panel="object"] .area';
export const DATA = '#figure [data-panel="data"] .area';
export const RESULT = ['[data-panel="result"] .area', '[data-figure="relative-error"]'];
