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
        required={options.length === 0}
        autoComplete="off"
        spellCheck={false}
        // As its value, it would hide the other suggestions.
        placeholder={options[0]}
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
    const form = new FormData(event.currentTarget);
    const values = Object.fromEntries(
      (fields ?? []).map(({ name, options }) => [name, (form.get(name) as string) || options![0]!]),
    );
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
