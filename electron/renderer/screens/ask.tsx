import type { VNode } from 'preact';
import { Header, type ScreenProps } from '../header.tsx';
import { PrintedPane } from '../printed.tsx';
import { TextInput } from '../text-input.tsx';

export function AskScreen({
  screen: { message, input, error, printed },
  ...frame
}: ScreenProps<'ask'>): VNode {
  return (
    <>
      <Header {...frame} />
      <PrintedPane {...printed} />
      <div class="question">
        <label for="answer">{message}</label>
        <div class="box">
          <TextInput
            id="answer"
            input={input}
            invalid={Boolean(error)}
            describedBy="answer-error"
          />
        </div>
        <p id="answer-error" class="error" role="alert">
          {error}
        </p>
      </div>
    </>
  );
}
