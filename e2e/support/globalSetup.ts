import { attempt } from '../../scripts/commands.mjs';
import { pythonIn } from '../../scripts/python.mjs';

export default function prepareTests(): void {
  // Playwright sets FORCE_COLOR, and with both variables Node prints a warning into the output that tests compare.
  delete process.env.NO_COLOR;
  // Where PYTHONDONTWRITEBYTECODE is set, each of the hundreds of Python processes would compile the package anew.
  attempt(pythonIn('.venv'), ['-m', 'compileall', '-q', 'python/dash_devbar']);
}
