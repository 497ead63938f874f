import type { ChangeEvent, ComponentProps, ReactNode } from 'react';

export function FileInput({
  onFile,
  ...rest
}: { onFile: (file: File) => void } & ComponentProps<'input'>): ReactNode {
  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    const [file] = target.files ?? [];
    // So that the same file can be chosen again once it is corrected.
    target.value = '';
    if (file) onFile(file);
  }
  return <input {...rest} type="file" onChange={choose} />;
}
