import { useEffect } from 'react';

export function useTitle(title: string): void {
  useEffect(() => void (document.title = `${title} · RINF Explorer`), [title]);
}
