package dev.atomport.internal.analysis;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which declarations mention which symbols, and so what an entry point reaches. */
public final class Uses {
    private final Shader shader;
    private final Map<Symbol, List<Decl>> declarations = new HashMap<>();
    private final IdentityHashMap<Decl, Map<Symbol, Origin>> mentions;

    public Uses(Shader shader) {
        this.shader = shader;
        this.mentions = new IdentityHashMap<>(shader.declarations().size());
        for (Decl declaration : shader.declarations()) {
            Symbol symbol = declaration.symbol();
            if (symbol != null) {
                List<Decl> earlier = declarations.putIfAbsent(symbol, List.of(declaration));
                if (earlier != null) {
                    List<Decl> all = earlier.size() == 1 ? new ArrayList<>(earlier) : earlier;
                    all.add(declaration);
                    declarations.put(symbol, all);
                }
            }
        }
    }

    /** A function's prototypes and definition, or the one declaration of anything else; none for a block's struct. */
    public List<Decl> declarationsOf(Symbol symbol) {
        return declarations.getOrDefault(symbol, List.of());
    }

    /** The declared top-level symbols that a declaration mentions, in order, each with where it first does. */
    public Map<Symbol, Origin> mentionedBy(Decl declaration) {
        Map<Symbol, Origin> found = mentions.get(declaration);
        if (found == null) {
            Collector collector = new Collector(declaration.origin());
            collector.declaration(declaration);
            if (declaration instanceof Decl.Resource memory && memory.binding().isAddressed()) {
                collector.pointerNamed(memory.binding().block());
            }
            found = collector.found;
            mentions.put(declaration, found);
        }
        return found;
    }

    /** What the {@link #roots} reach, each with a place where it is mentioned on the way. */
    public Map<Symbol, Origin> reachable() {
        return reachableFrom(roots());
    }

    /** The entry point and what its settings mention; without one, all that the module's own file declares. */
    public Map<Symbol, Origin> roots() {
        Map<Symbol, Origin> roots = new LinkedHashMap<>();
        if (!shader.hasEntry()) {
            for (Decl declaration : shader.declarations()) {
                Symbol symbol = declaration.symbol();
                if (symbol != null
                        && !(symbol.origin().inHeader() && declaration.origin().inHeader())) {
                    roots.put(symbol, symbol.origin());
                }
            }
            return roots;
        }
        roots.put(shader.entry(), shader.entry().origin());
        for (Decl.Modes modes : shader.all(Decl.Modes.class)) {
            roots.putAll(mentionedBy(modes));
        }
        for (Decl declaration : declarationsOf(shader.entry())) {
            if (declaration instanceof Decl.Function entry) {
                addPatchConstantFunction(entry, roots);
            }
        }
        return roots;
    }

    /** An HLSL hull shader names its second function only in a string. */
    private void addPatchConstantFunction(Decl.Function entry, Map<Symbol, Origin> roots) {
        for (Attribute attribute : entry.attributes()) {
            if (attribute.name().equals("patchconstantfunc")) {
                for (Decl declaration : shader.declarations()) {
                    if (declaration.symbol() instanceof FunctionSymbol function
                            && function.name().equals(attribute.text())) {
                        roots.put(function, attribute.origin());
                    }
                }
            }
        }
    }

    public Map<Symbol, Origin> reachableFrom(Map<Symbol, Origin> roots) {
        Map<Symbol, Origin> reached = new LinkedHashMap<>(roots);
        Deque<Symbol> pending = new ArrayDeque<>(roots.keySet());
        while (!pending.isEmpty()) {
            for (Decl declaration : declarationsOf(pending.remove())) {
                for (Map.Entry<Symbol, Origin> mention :
                        mentionedBy(declaration).entrySet()) {
                    if (reached.putIfAbsent(mention.getKey(), mention.getValue()) == null) {
                        pending.add(mention.getKey());
                    }
                }
            }
        }
        return reached;
    }

    private final class Collector extends Walker {
        private final Map<Symbol, Origin> found = new LinkedHashMap<>();
        private Origin position;

        Collector(Origin position) {
            super(
                    Form.STRUCT,
                    Form.PRIVATE,
                    Form.SHARED,
                    Form.SPECIALIZATION,
                    Form.RESOURCE,
                    Form.STAGE_VARIABLE,
                    Form.FUNCTION);
            this.position = position;
        }

        @Override
        public void expression(Expr expr) {
            position = expr.origin();
            if (expr instanceof Expr.Ref ref) {
                mention(ref.variable());
            } else if (expr instanceof Expr.Call call) {
                mention(call.function());
            }
            super.expression(expr);
        }

        @Override
        public void variable(Variable variable) {
            position = variable.origin();
            super.variable(variable);
        }

        @Override
        public void type(Type type) {
            if (type instanceof StructType struct && !mention(struct)) {
                fields(struct);
            }
            super.type(type);
        }

        /** The memory that pointers lead to has only the name of their type. */
        void pointerNamed(@Nullable String name) {
            for (Symbol symbol : declarations.keySet()) {
                if (symbol instanceof StructType struct && struct.name().equals(name) && Pointers.isPointer(struct)) {
                    mention(struct);
                }
            }
        }

        private boolean mention(Symbol symbol) {
            boolean declared = declarations.containsKey(symbol);
            if (declared) {
                found.putIfAbsent(symbol, position);
            }
            return declared;
        }
    }
}
