import * as vscode from 'vscode';

/** The result of the server's command `atomport.port`. */
export interface Port {
  language: string;
  text: string;
  /** For each line of the text, the source's line, or -1. */
  sourceLines: number[];
  problem: string;
}

const scheme = 'atomport';

/** Ports as read-only documents beside their sources. Such a document's URI has its source's URI as its query. */
export class PortViews implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;

  private readonly ports = new Map<string, Port>();
  private readonly mark = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('editor.wordHighlightStrongBackground'),
  });
  private readonly subscriptions = vscode.Disposable.from(
    this.changed,
    this.mark,
    vscode.workspace.registerTextDocumentContentProvider(scheme, this),
    vscode.window.onDidChangeTextEditorSelection(() => { this.link(); }),
    vscode.window.onDidChangeVisibleTextEditors(() => { this.link(); }),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document.uri.scheme === scheme) this.link();
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => {
      if (uri.scheme === scheme) this.ports.delete(uri.query);
    }),
  );

  constructor(private readonly portOf: (source: string) => Promise<Port>) {}

  /** The source of a port's document, and any other URI itself. */
  static sourceOf(uri: vscode.Uri): string {
    return uri.scheme === scheme ? uri.query : uri.toString();
  }

  async show(source: string): Promise<void> {
    const { language } = await this.portOf(source);
    const uri = vscode.Uri.from({ scheme, path: `${vscode.Uri.parse(source).path}.${language}`, query: source });
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: false });
  }

  refresh(source: string): void {
    for (const { uri } of vscode.workspace.textDocuments) {
      if (uri.scheme === scheme && uri.query === source) this.changed.fire(uri);
    }
  }

  async provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
    // After a restart, the port's tab may be opened before its source.
    await vscode.workspace.openTextDocument(vscode.Uri.parse(uri.query));
    const port = await this.portOf(uri.query);
    this.ports.set(uri.query, port);
    return port.text;
  }

  /** Marks, in the other editor of a pair, the lines that match the active one's selection. */
  private link(): void {
    const active = vscode.window.activeTextEditor;
    for (const editor of vscode.window.visibleTextEditors) {
      const ranges = (active ? this.matching(active, editor.document.uri) : []).map((line) => new vscode.Range(line, 0, line, 0));
      editor.setDecorations(this.mark, ranges);
      if (ranges[0]) editor.revealRange(ranges[0], vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  private matching({ document, selection }: vscode.TextEditor, other: vscode.Uri): number[] {
    const source = PortViews.sourceOf(document.uri);
    if (PortViews.sourceOf(other) !== source || other.scheme === document.uri.scheme) return [];
    const sourceLines = this.ports.get(source)?.sourceLines ?? [];
    const selected = (line: number) => line >= selection.start.line && line <= selection.end.line;
    return other.scheme === scheme
      ? sourceLines.flatMap((from, line) => (selected(from) ? [line] : []))
      : sourceLines.filter((from, line) => from >= 0 && selected(line));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
