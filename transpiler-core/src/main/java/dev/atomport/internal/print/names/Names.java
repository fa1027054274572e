package dev.atomport.internal.print.names;

import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The spelling of every symbol and field in a port. */
public final class Names {
    private final Map<Symbol, String> symbols = new HashMap<>();
    private final Map<StructType, Map<Integer, String>> fields = new HashMap<>();
    private boolean anyRenamed;

    public String of(Symbol symbol) {
        return anyRenamed ? symbols.getOrDefault(symbol, symbol.name()) : symbol.name();
    }

    public String of(StructType struct, int field) {
        Map<Integer, String> renamed = fields.get(struct);
        String name = renamed == null ? null : renamed.get(field);
        return name == null ? struct.fields().get(field).name() : name;
    }

    /** Adds the spellings that the source does not have at the places of their symbols. */
    void addUnwritten(Set<String> into) {
        for (Map.Entry<Symbol, String> each : symbols.entrySet()) {
            if (!each.getKey().origin().last().is(each.getValue())) {
                into.add(each.getValue());
            }
        }
    }

    boolean has(Symbol symbol) {
        return symbols.containsKey(symbol);
    }

    void set(Symbol symbol, String spelling) {
        symbols.put(symbol, spelling);
        anyRenamed |= !spelling.equals(symbol.name());
    }

    void set(StructType struct, int field, String spelling) {
        if (!spelling.equals(of(struct, field))) {
            fields.computeIfAbsent(struct, key -> new HashMap<>()).put(field, spelling);
        }
    }
}
