// The part of the page that takes files: it keeps them, has the worker run them, and shows what comes back.
import type { ColumnReport } from '@realgas/tables/internal';
import { Runner } from '../runner.js';
import { byId } from '../view/dom.js';
import type { DroppedFile, FileMessage, FileRequest, FileResult } from './messages.js';
import { chooseTask, pathOf, type Role, TASKS } from './roles.js';
import { inPageWords } from './settings.js';
import { ColumnsView } from './view/columns.js';
import { fileItem } from './view/file-list.js';
import { resultElements } from './view/result.js';
import { SettingsForm } from './view/settings-form.js';

let files: DroppedFile[] = [];
let columnViews: ColumnsView[] = [];

const runner = new Runner<FileRequest, FileMessage>(receive, (reason) =>
  showResult({ refusal: `The calculation failed: ${reason}`, parts: [], notes: [], files: [] }),
);
const settings = new SettingsForm(byId('settings'), update);
const currentTask = () => chooseTask(files.map(({ role }) => role as Role));

/** With a share, work is under way; NaN is a share that is not known. */
function showStatus(text: string, share?: number): void {
  const bar = byId<HTMLProgressElement>('files-progress');
  byId('files-status').textContent = text;
  bar.hidden = share === undefined;
  byId('stop').hidden = share === undefined;
  byId('again').hidden = true;
  if (share) bar.value = share;
  else bar.removeAttribute('value');
}

function showFiles(): void {
  const remove = (dropped: DroppedFile) => () => {
    files = files.filter((one) => one !== dropped);
    byId('add-files').focus();
    showFiles();
    update();
  };
  byId('file-list').replaceChildren(...files.map((dropped) => fileItem(dropped, update, remove(dropped))));
}

function showColumns(reports: readonly ColumnReport[]): void {
  const isInCase = currentTask() === 'acceptance' || currentTask() === 'plan';
  const views = reports.flatMap((report) => {
    // A table of a workbook is named for its file and its sheet.
    const dropped = files.find(({ file }) => `${report.table}, sheet`.startsWith(`${pathOf(file)}, sheet`));
    if (!dropped || report.columns.length === 0) return [];
    const { corrections, role } = dropped;
    // An analysis that a case names is read as the case says.
    const isFixed = isInCase && role !== 'log';
    const kept = isFixed ? undefined : columnViews.find((view) => view.fits(report, corrections));
    const view = kept ?? new ColumnsView(report, corrections, update, isFixed);
    view.show(report);
    return view;
  });
  if (views.length !== columnViews.length || views.some((view, i) => view !== columnViews[i]))
    byId('column-tables').replaceChildren(...views.map(({ element }) => element));
  columnViews = views;
  byId('columns').hidden = views.length === 0 && byId('undo').hidden;
}

function showResult(result: FileResult): void {
  const parts = resultElements(result);
  byId('refusal').textContent = inPageWords(result.refusal ?? '');
  byId('refusal').dataset.stale = 'false';
  byId('result-parts').replaceChildren(...parts);
  byId('result').hidden = parts.length === 0;
  showStatus(result.refusal ? 'The files need your attention.' : 'Done.');
}

function receive(message: FileMessage): void {
  if (message.type === 'progress') showStatus(`${message.doing}…`, message.share);
  else if (message.type === 'columns') {
    // A run that was refused before it read anything leaves the controls with which to put that right.
    if (message.reports.length > 0) showColumns(message.reports);
  } else if ('result' in message) showResult(message.result);
  else {
    for (const [i, dropped] of files.filter(({ role }) => !role).entries()) dropped.role = message.roles[i];
    showFiles();
    update();
  }
}

/** Starts afresh on the files as they now stand. The last result goes at once, so that nobody saves a stale one. */
function update(): void {
  runner.cancel();
  byId('result').hidden = true;
  byId('result-parts').replaceChildren();
  // It only fades, since its going would move the controls below it from under the pointer.
  byId('refusal').dataset.stale = 'true';
  byId('undo').hidden = files.every(({ corrections }) => corrections.size === 0);
  const unknown = files.filter(({ role }) => !role).map(({ file }) => file);
  if (unknown.length > 0) {
    showStatus('Looking at the files…', Number.NaN);
    runner.run({ type: 'guess', files: unknown });
    return;
  }
  const task = currentTask();
  settings.show(task);
  const roles = JSON.stringify(files.map(({ file, role }) => [file.name, role]));
  if (byId('columns').dataset.roles !== roles) showColumns([]);
  byId('columns').dataset.roles = roles;
  byId('files-help').hidden = task !== undefined;
  showStatus(task ? 'Working…' : '', task && Number.NaN);
  if (task) {
    byId('result-title').textContent = TASKS[task];
    runner.run({ type: 'run', task, files, settings: settings.read() });
  } else byId('refusal').replaceChildren();
}

/** A file of a name that is already there takes its place, as it does after an edit. */
export function addFiles(added: readonly File[]): void {
  const newest = new Map([...files.map((one) => [one.file.name, one] as const)]);
  for (const file of added) newest.set(file.name, { file, role: undefined, corrections: new Map() });
  files = [...newest.values()];
  update();
}

export function setUpDesk(): void {
  const picker = byId<HTMLInputElement>('add-files');
  picker.onchange = () => {
    addFiles([...(picker.files ?? [])]);
    picker.value = '';
  };
  byId('files-form').addEventListener('submit', (event) => event.preventDefault());
  byId('undo').onclick = () => {
    for (const { corrections } of files) corrections.clear();
    byId('columns').focus();
    update();
  };
  byId('stop').onclick = () => {
    runner.cancel();
    showStatus('Stopped.');
    byId('again').hidden = false;
    byId('again').focus();
  };
  byId('again').onclick = update;
  update();
}
