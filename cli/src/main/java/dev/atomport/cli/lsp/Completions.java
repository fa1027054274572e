package dev.atomport.cli.lsp;

import dev.atomport.Atomport;
import dev.atomport.Language;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;

/** The built-ins, and the document's own words, which editors stop offering once a server offers anything. */
final class Completions {
    private static final Pattern WORD = Pattern.compile("\\b[A-Za-z_]\\w++");

    private Completions() {}

    static List<CompletionItem> of(Language language, String text, Position cursor) {
        Map<String, CompletionItem> items = new LinkedHashMap<>();
        Atomport.builtins(language).forEach((name, counterpart) -> {
            CompletionItem item = item(name, CompletionItemKind.Keyword);
            item.setDetail(counterpart.replace("`", ""));
            items.put(name, item);
        });
        List<String> lines = text.lines().toList();
        int column = cursor.getCharacter();
        for (int line = 0; line < lines.size(); line++) {
            Matcher word = WORD.matcher(lines.get(line));
            while (word.find()) {
                if (line != cursor.getLine() || column < word.start() || column > word.end()) {
                    items.computeIfAbsent(word.group(), name -> item(name, CompletionItemKind.Text));
                }
            }
        }
        return List.copyOf(items.values());
    }

    private static CompletionItem item(String name, CompletionItemKind kind) {
        CompletionItem item = new CompletionItem(name);
        item.setKind(kind);
        return item;
    }
}
