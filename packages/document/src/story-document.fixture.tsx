import { useEffect, useState } from 'react';
import { probe } from '@scenewright/testing/page';
import { StoryDocument } from './story-document.tsx';

export function Fetched({ url }: { readonly url: string }) {
  const [value, setValue] = useState<unknown>();
  useEffect(() => {
    void fetch(url)
      .then((response) => response.json())
      .then(setValue);
  }, [url]);
  return value === undefined ? null : <StoryDocument value={value} {...probe} />;
}
