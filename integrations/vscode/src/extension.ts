import * as vscode from 'vscode';
import { type Executable, ExecuteCommandRequest, LanguageClient } from 'vscode-languageclient/node';
import { type Port, PortViews } from './ports';

let running: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const views = new PortViews(async (source) => (await execute('atomport.port', [source])) as Port);
  const client = new LanguageClient('atomport', server(), {
    documentSelector: ['hlsl', 'glsl'].flatMap((language) => ['file', 'untitled'].map((scheme) => ({ language, scheme }))),
    middleware: {
      handleDiagnostics(uri, diagnostics, next) {
        next(uri, diagnostics);
        if (vscode.workspace.textDocuments.some((open) => open.uri.toString() === uri.toString())) views.refresh(uri.toString());
      },
      // The client registers the server's commands. A code action gives them their arguments; a menu or a key does not.
      executeCommand(command, given: unknown[]) {
        const all = typeof given[0] === 'string' ? given : activeArguments();
        if (command === 'atomport.showPort') return views.show(String(all[0]));
        const title = command.replace('.', ' ');
        return vscode.window.withProgress(
          { location: vscode.ProgressLocation.Notification, title, cancellable: true },
          (_, token) => execute(command, all, token).catch((failure: unknown) => {
            if (!token.isCancellationRequested) throw failure;
          }),
        );
      },
    },
  });

  function execute(command: string, all: unknown[], token?: vscode.CancellationToken): Promise<unknown> {
    return client.sendRequest(ExecuteCommandRequest.type, { command, arguments: all }, token);
  }

  function activeArguments(): unknown[] {
    const editor = vscode.window.activeTextEditor;
    if (!editor) throw new Error('Open a shader first.');
    const source = PortViews.sourceOf(editor.document.uri);
    // A port's selection is no range of its source.
    return source === editor.document.uri.toString() ? [source, client.code2ProtocolConverter.asRange(editor.selection)] : [source];
  }

  async function copyPort(): Promise<void> {
    const port = (await execute('atomport.port', activeArguments())) as Port;
    if (port.problem) throw new Error(port.problem);
    await vscode.env.clipboard.writeText(port.text);
  }

  context.subscriptions.push(views, vscode.commands.registerCommand('atomport.copyPort', copyPort));
  try {
    await client.start();
    running = client;
  } catch {
    void vscode.window.showErrorMessage('atomport did not start. Put it on PATH, or name its launcher in the setting atomport.path.');
  }
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

function server(): Executable {
  const setting = vscode.workspace.getConfiguration('atomport').get<string>('path', '');
  const command = setting === '' ? 'atomport' : setting;
  if (process.platform !== 'win32') return { command, args: ['lsp'] };
  // Only a shell runs a batch file, and a quoted name that it finds on PATH gives the file a wrong directory of its own.
  return { command: /^[\w.-]+$/.test(command) ? command : `"${command}"`, args: ['lsp'], options: { shell: true } };
}
