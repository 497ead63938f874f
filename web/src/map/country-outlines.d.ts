declare module 'virtual:country-outlines' {
  export const coarse: string;
  export const detailed: string;
}
