import { useEffect, useState, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { TIMER_KEY } from './format-keys.ts';
import { readStoredTiming, type Timing } from './formats.ts';

/** `mm:ss`, or from an hour on `h:mm:ss`. */
function formatElapsed(milliseconds: number): string {
  const seconds = Math.max(Math.floor(milliseconds / 1000), 0);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const two = (value: number) => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:` : ''}${two(minutes)}:${two(seconds % 60)}`;
}

/** How long the talk has run, and the time of day. */
export function Timer(): ReactNode {
  const [timing, setTiming] = useState<Timing>(
    () => readStoredTiming(history.state) ?? { startedAt: Date.now() },
  );
  const [now, setNow] = useState(Date.now);
  const { startedAt, pausedAt } = timing;
  useEffect(() => history.replaceState({ ...(history.state as object), [TIMER_KEY]: timing }, ''), [timing]);
  useEffect(() => {
    const ticks = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(ticks);
  }, []);

  const paused = pausedAt !== undefined;
  const toggle = () =>
    setTiming(paused ? { startedAt: startedAt + now - pausedAt } : { startedAt, pausedAt: now });
  return (
    <div className="sw-timer">
      <span role="timer" aria-label="Time elapsed">
        {formatElapsed((pausedAt ?? now) - startedAt)}
      </span>
      <Button
        label={paused ? 'Resume the timer' : 'Pause the timer'}
        icon={paused ? 'M5 3l8 5-8 5z' : 'M5.5 3v10M10.5 3v10'}
        onClick={toggle}
      />
      <Button
        label="Reset the timer"
        icon="M3.2 6A5.2 5.2 0 1 1 3 9.5M2.8 2.6V6h3.4"
        onClick={() => setTiming(paused ? { startedAt: now, pausedAt: now } : { startedAt: now })}
      />
      <time>{new Date(now).toLocaleTimeString([], { timeStyle: 'short' })}</time>
    </div>
  );
}
