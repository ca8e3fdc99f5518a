import type { VNode } from 'preact';
import { ContentView } from '../content/content.tsx';
import { Header, type ScreenProps } from '../header.tsx';
import { Reader } from '../reader.tsx';

/** Help, and the problems in the user's files. */
export function PageScreen({ screen: { content }, ...frame }: ScreenProps<'page'>): VNode {
  return (
    <>
      <Header {...frame} />
      <Reader label={frame.title}>{content && <ContentView content={content} />}</Reader>
    </>
  );
}
