package dev.atomport.internal.print.macros;

import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.MacroNumbers;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the macros whose numbers a lowering can have computed with, so that {@link FixedMacros} need not try the others. It
 * errs towards too many. A number that is only passed on, as a loop's bound or the length of a local array is, is not among
 * them.
 */
final class SuspectMacros extends Walker {
    /** Each suspect, with the macros that were defined by it where it became one. */
    final Map<Macro, Set<Macro>> found = new LinkedHashMap<>();

    /** For each suspect, the places where it became one. */
    final Map<Macro, Set<Span>> sites = new HashMap<>();

    private final Map<Variable, Expr> constants = new HashMap<>();
    private final Set<Variable> suspected = new HashSet<>();
    private final List<Expr.Ref> sourceMentions = new ArrayList<>();
    private final BitSet portMentions = new BitSet();
    private final boolean measuresTypes;
    private boolean inPort;

    SuspectMacros(Shader source, Shader port) {
        measuresTypes = source.text().tokens().stream().anyMatch(token -> token.is("sizeof"));
        shader(source);
        inPort = true;
        shader(port);
        for (Expr.Ref mention : sourceMentions) {
            if (!portMentions.get(mention.origin().first().index())) {
                suspect(mention);
            }
        }
    }

    void suspect(Token token) {
        Macro macro = MacroNumbers.macroOf(token);
        if (macro != null) {
            Set<Macro> definedByIt = found.computeIfAbsent(macro, unused -> new LinkedHashSet<>());
            sites.computeIfAbsent(macro, unused -> new HashSet<>()).add(token.site());
            Expansion at = token.expansion();
            for (; at != null && !at.isArgument() && at.macro().parameters() == null; at = at.parent()) {
                definedByIt.add(at.macro());
            }
        }
    }

    private void suspect(Expr constant) {
        Deque<Expr> pending = new ArrayDeque<>(List.of(constant));
        while (!pending.isEmpty()) {
            Expr expr = pending.remove();
            if (expr instanceof Expr.Literal) {
                suspect(expr.origin().first());
                suspect(expr.origin().last());
            } else if (expr instanceof Expr.Ref ref
                    && constants.containsKey(ref.variable())
                    && suspected.add(ref.variable())) {
                pending.add(constants.get(ref.variable()));
            }
            pending.addAll(Trees.operands(expr));
        }
    }

    /** The lengths in a type. Those in a declared struct are suspected with its declaration. */
    private void suspectLengths(Type type) {
        if (type instanceof Type.Array array) {
            if (array.written() != null) {
                suspect(array.written());
            }
            suspectLengths(array.element());
        } else if (type instanceof BufferType buffer) {
            suspectLengths(buffer.content());
            suspectFields(buffer.content());
        }
    }

    private void suspectFields(Type type) {
        if (type instanceof StructType struct) {
            struct.fields().forEach(field -> suspectLengths(field.type()));
        }
    }

    @Override
    public void declaration(Decl declaration) {
        if (declaration instanceof Decl.Struct struct) {
            suspectFields(struct.type());
        } else if (declaration instanceof Decl.Global global) {
            note(global.variable(), global.initialiser());
            if (global.variable().storage() == Variable.Storage.SHARED && global.initialiser() != null) {
                suspectLengths(global.variable().type());
            }
        }
        super.declaration(declaration);
    }

    @Override
    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare) {
            note(declare.variable(), declare.initialiser());
        }
        super.statement(stmt);
    }

    private void note(Variable variable, @Nullable Expr initialiser) {
        if (initialiser != null && variable.constant() != null) {
            constants.put(variable, initialiser);
        }
    }

    /** The lengths of what the host or another stage sees decide offsets, bindings and locations. */
    @Override
    public void variable(Variable variable) {
        if (measuresTypes || variable.holds(Form.RESOURCE, Form.STAGE_VARIABLE)) {
            suspectLengths(variable.type());
            suspectFields(Types.innermost(variable.type()));
        }
        super.variable(variable);
    }

    @Override
    public void expression(Expr expr) {
        int position = expr.origin().first().index();
        if (expr instanceof Expr.Ref ref && ref.variable().constant() != null && position >= 0) {
            if (inPort) {
                portMentions.set(position);
            } else {
                sourceMentions.add(ref);
            }
        } else if ((expr instanceof Expr.Construct && !expr.origin().exact())
                || expr instanceof Expr.Convert
                || expr instanceof Expr.Raw) {
            suspectLengths(expr.type());
        } else if (expr instanceof Expr.Length length) {
            suspectLengths(length.array().type());
        } else if (expr instanceof Expr.Index element
                && element.index() instanceof Expr.Literal index
                && !index.origin().exact()) {
            suspectLengths(element.base().type()); // it is being taken apart
        }
        super.expression(expr);
    }
}
