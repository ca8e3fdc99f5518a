import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { Glyph } from '../glyph.tsx';
import { Header, type ScreenProps } from '../header.tsx';
import { PrintedPane } from '../printed.tsx';
import { Dispatch } from '../session.ts';

export function ConfirmScreen({ screen, ...frame }: ScreenProps<'confirm'>): VNode {
  const dispatch = useContext(Dispatch);
  return (
    <>
      <Header {...frame} />
      <PrintedPane {...screen.printed} />
      <div class="question confirm" role="alertdialog" aria-labelledby="question">
        <Glyph name="question" />
        <p id="question">{screen.message}</p>
        <div class="answers">
          {[false, true].map((yes) => (
            <button
              type="button"
              data-has-keys={yes === screen.yes || undefined}
              onClick={() => dispatch({ type: 'answer', yes })}
            >
              {yes ? 'Yes' : 'No'}
            </button>
          ))}
        </div>
      </div>
    </>
  );
}
