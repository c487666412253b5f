// Interviews and command runs keep their answers in the extension's own storage, in a file for each subject.
import { createHash } from 'node:crypto';
import { Uri, ViewColumn, window, workspace } from 'vscode';
import type { JournaledRun, JournalSubject } from '../../../server/src/protocol';
import type { Services } from '../area';
import { insertDefinition } from '../editor/insert-definition';
import { plain } from '../editor/messages';
import type { HostHandlers, View } from '../views/view';
import type { JournalCalls } from './contract';

const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** The journals that belong together: all interviews, or the commands of one folder. */
export class JournalShelf {
  private readonly folder: Uri;

  constructor(
    private readonly services: Services,
    scope: 'interviews' | { commandsIn: string },
  ) {
    const name = typeof scope === 'string' ? scope : `commands-${digestOf(scope.commandsIn)}`;
    this.folder = Uri.joinPath(services.context.globalStorageUri, name);
  }

  async pathFor(subject: JournalSubject): Promise<string> {
    await workspace.fs.createDirectory(this.folder);
    const about = 'command' in subject ? [subject.command, subject.trueWhen] : subject.question;
    return Uri.joinPath(this.folder, `${digestOf([subject.variables, about])}.jsonl`).fsPath;
  }

  /** Offers to go on with an earlier subject. Empty for a new one, and undefined if the person cancels. */
  async pickEarlier(title: string, newLabel: string): Promise<Partial<JournalSubject> | undefined> {
    const journals = await this.services.server.call('mbf/journals', { folder: this.folder.fsPath });
    if (journals.length === 0) return {};
    const earlier = journals.map(({ subject, answers }) => ({
      subject,
      label: plain('command' in subject ? subject.command : subject.question),
      description: `${answers} answered`,
      detail: plain(subject.variables.join(', ')),
    }));
    const items = [{ label: `$(add) ${newLabel}`, subject: {} }, ...earlier];
    return (await window.showQuickPick(items, { title, placeHolder: 'Start anew, or go on' }))?.subject;
  }
}

/** The panel that is open on a journal, brought to the front. Two would each miss the other's answers. */
export function revealPanelOf<Input extends JournaledRun>(
  { views }: Services,
  view: View<Input>,
  journal: string,
): boolean {
  const panel = views.panelsOf(view).find(({ input }) => input.journal === journal);
  panel?.webviewPanel.reveal();
  return panel !== undefined;
}

export function journalHandlers(
  { subject, journal }: JournaledRun,
  { server }: Services,
): HostHandlers<JournalCalls> {
  const uri = Uri.file(journal);
  return {
    async insertFindings() {
      // The answers alone decide the findings, and this strategy serves every size.
      const definitions = await server.call('mbf/inquiryDefinitions', {
        subject,
        journal,
        strategy: 'border',
      });
      for (const definition of definitions) await insertDefinition(definition);
    },
    async openJournal() {
      await window.showTextDocument(uri, { viewColumn: ViewColumn.Beside });
    },
    async startOver() {
      const choice = await window.showWarningMessage(
        'Delete all answers, and start over?',
        { modal: true },
        'Start Over',
      );
      if (choice) await workspace.fs.delete(uri);
      return choice !== undefined;
    },
  };
}
