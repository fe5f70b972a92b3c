import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { call, Refusal } from "../api";
import { words } from "../language";
import { keywordFinder, TOKEN } from "./tokens";

const NEXT_TOKEN = new RegExp(`^(?:${TOKEN.source})`, "u");
const COLORS = HighlightStyle.define([
  { tag: tags.keyword, color: "#1f5fbf", fontWeight: "600" },
  { tag: tags.string, color: "#1b7a3d" },
  { tag: tags.number, color: "#9a4a00" },
  { tag: tags.comment, color: "#5b6675" },
  { tag: tags.meta, color: "#8a2be2" },
  { tag: tags.atom, color: "#00787a" },
]);
const SORTS: [RegExp, string][] = [
  [/^"/, "string"],
  [/^\/\//, "comment"],
  [/^#/, "meta"],
  [/^&/, "atom"],
  [/^\d/, "number"],
];

function highlighting(): Extension {
  const keywordsOf = keywordFinder(words().keywords);
  return StreamLanguage.define({
    token(stream) {
      if (stream.eatSpace()) return null;
      const afterDot = stream.string[stream.pos - 1] === ".";
      if (!stream.match(NEXT_TOKEN)) stream.next();
      const text = stream.current();
      return (
        SORTS.find(([pattern]) => pattern.test(text))?.[1] ??
        (!afterDot && keywordsOf(text).length > 0 ? "keyword" : null)
      );
    },
  });
}

async function complete(context: CompletionContext, table: string): Promise<CompletionResult | null> {
  const typed = context.matchBefore(/[\p{L}\p{N}_.'’]*/u);
  if (!typed || (typed.text === "" && !context.explicit)) return null;
  const { options } = await call<{ options: string[] }>("POST", "console/completions", {
    text: `${context.state.doc}\n${table}`,
    word: typed.text,
  });
  const start = typed.text.lastIndexOf(".") + 1;
  return { from: typed.from + start, options: options.map((option) => ({ label: option.slice(start) })) };
}

interface Props {
  label: string;
  value: string;
  onChange: (text: string) => void;
  lines: number;
  hint?: string;
  /** The table whose fields a restriction names bare. */
  table?: string;
  error?: Error | undefined;
  onRun?: () => void;
}

export function Editor(props: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>();
  const latest = useRef(props);
  latest.current = props;
  useLayoutEffect(() => {
    const { label, value, lines, hint } = latest.current;
    // In a shadow root CodeMirror adopts its style sheet, and needs no inline style, which the page's policy forbids.
    const root = (host.current as HTMLDivElement).attachShadow({ mode: "open" });
    view.current = new EditorView({
      doc: value,
      parent: root,
      root,
      extensions: [
        keymap.of([
          {
            key: "Mod-Enter",
            run: () => {
              latest.current.onRun?.();
              return true;
            },
          },
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        history(),
        lineNumbers(),
        bracketMatching(),
        highlighting(),
        syntaxHighlighting(COLORS),
        placeholder(hint ?? ""),
        EditorView.lineWrapping,
        autocompletion({ icons: false, override: [(context) => complete(context, latest.current.table ?? "")] }),
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorView.theme({
          "&": { maxHeight: `${Math.max(lines, 18) * 1.4}em`, fontSize: "13px" },
          ".cm-content, .cm-gutter": { minHeight: `${lines * 1.4}em` },
          ".cm-scroller": { overflow: "auto" },
          // The usual underline is a data: image, which the policy forbids too.
          ".cm-lintRange.cm-lintRange-error": { backgroundImage: "none", textDecoration: "underline wavy #b3261e" },
        }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged && update.state.doc.toString() !== latest.current.value)
            latest.current.onChange(update.state.doc.toString());
        }),
      ],
    });
    return () => view.current?.destroy();
  }, []);
  useLayoutEffect(() => {
    const editor = view.current;
    if (editor && editor.state.doc.toString() !== props.value)
      editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: props.value } });
  }, [props.value]);
  useEffect(() => {
    const editor = view.current;
    const error = props.error;
    if (!editor) return;
    const line =
      error instanceof Refusal && error.line > 0 && error.line <= editor.state.doc.lines
        ? editor.state.doc.line(error.line)
        : undefined;
    const column = error instanceof Refusal ? Math.min(error.column - 1, line?.length ?? 0) : 0;
    const length = line?.text.slice(column).match(NEXT_TOKEN)?.[0].length ?? 0;
    editor.dispatch(
      setDiagnostics(
        editor.state,
        line && error
          ? [
              {
                from: line.from + column,
                to: line.from + column + length,
                severity: "error",
                message: error.message.split("\n")[0] ?? "",
              },
            ]
          : [],
      ),
    );
  }, [props.error]);
  return <div class="editor" ref={host} />;
}
