import { useId, type ReactNode, type SubmitEvent } from 'react';
import { Suggestions } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import type { Field } from '../model/state.ts';

const open = (dialog: HTMLDialogElement | null) => dialog?.showModal();

function FieldInput({ name, about, options = [] }: Field): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{name}</label>
      <input
        id={id}
        type="text"
        name={name}
        required
        autoComplete="off"
        spellCheck={false}
        defaultValue={options[0]}
        list={`${id}-options`}
        aria-describedby={`${id}-about`}
      />
      <Suggestions id={`${id}-options`} options={options} />
      <small id={`${id}-about`}>{about}</small>
    </div>
  );
}

export function QuestionDialog(): ReactNode {
  const [{ question }] = useEditor();
  if (!question) return null;
  const { title, text, list, fields, choices, answer } = question;

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const values = Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>;
    answer({ choice: (event.nativeEvent.submitter as HTMLButtonElement).value, values });
  }

  return (
    <dialog key={title} ref={open} aria-label={title} onCancel={() => answer(undefined)}>
      <form onSubmit={onSubmit}>
        <h2>{title}</h2>
        {text && <p>{text}</p>}
        {list && (
          <ul>
            {list.map((line, index) => (
              <li key={index}>{line}</li>
            ))}
          </ul>
        )}
        {fields?.map((field) => (
          <FieldInput key={field.name} {...field} />
        ))}
        <footer>
          <button type="button" onClick={() => answer(undefined)}>
            Cancel
          </button>
          {choices.map((choice) => (
            <button key={choice} value={choice} className={choice === choices.at(-1) ? 'primary' : undefined}>
              {choice}
            </button>
          ))}
        </footer>
      </form>
    </dialog>
  );
}
