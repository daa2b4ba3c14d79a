import { attempt } from '../../scripts/commands.mjs';
import { pythonIn } from '../../scripts/python.mjs';

/** Where PYTHONDONTWRITEBYTECODE is set, each of the hundreds of Python processes would compile the package anew. */
export default function compilePythonPackage(): void {
  attempt(pythonIn('.venv'), ['-m', 'compileall', '-q', 'python/dash_devbar']);
}
