import type { ReactNode } from 'react';
import { useEditor } from '../editor-context.ts';

const open = (dialog: HTMLDialogElement | null) => dialog?.showModal();

export function QuestionDialog(): ReactNode {
  const [{ question }] = useEditor();
  if (!question) return null;
  const { title, text, list, choices, answer } = question;
  return (
    <dialog ref={open} aria-label={title} onCancel={() => answer(undefined)}>
      <h2>{title}</h2>
      <p>{text}</p>
      <ul>
        {list.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
      <footer>
        <button type="button" onClick={() => answer(undefined)}>
          Cancel
        </button>
        {choices.map((choice) => (
          <button
            key={choice}
            type="button"
            className={choice === choices.at(-1) ? 'primary' : undefined}
            onClick={() => answer(choice)}
          >
            {choice}
          </button>
        ))}
      </footer>
    </dialog>
  );
}
