package dev.atomport.internal.print.macros;

import dev.atomport.Language;
import dev.atomport.internal.layout.ComputedOffsets;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.MacroNumbers;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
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

    /** The suspects that went into an offset or a stride, and so need no trial, each with the place of the first. */
    final Map<Macro, Span> certain = new HashMap<>();

    private final Map<Variable, Expr> constants = new HashMap<>();
    private final Set<Variable> suspected = new HashSet<>();
    private final Set<Variable> measured = new HashSet<>();
    private final List<Expr.Ref> sourceMentions = new ArrayList<>();
    private final BitSet portMentions = new BitSet();
    private final boolean measuresTypes;
    private final boolean everyStruct;
    private final ComputedOffsets offsets;
    private final Set<Type> suspectedTypes = new HashSet<>();
    private final Map<StructType, Integer> measuredFields = new HashMap<>();
    /** The lengths in the source's constant buffers that are harmless if the port's have them too. */
    private final List<Expr> awaited = new ArrayList<>();

    private boolean inPort;
    /** The base of the member or element that was last visited. */
    private @Nullable Expr entered;
    /** While the types that an offset was computed from are suspected, the place of that offset. */
    private @Nullable Span cause;

    /** With {@code sharesStructs}, other shaders may have decided how the port's structs are laid out. */
    SuspectMacros(Shader source, Shader port, ComputedOffsets offsets, boolean sharesStructs) {
        this.offsets = offsets;
        measuresTypes = source.language() == Language.HLSL
                && source.text().tokens().stream().anyMatch(token -> token.is("sizeof"));
        everyStruct = measuresTypes || sharesStructs;
        shader(source);
        inPort = true;
        shader(port);
        awaited.forEach(this::suspect);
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
            if (cause != null) {
                certain.putIfAbsent(macro, cause);
            }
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
                    && (cause == null ? suspected : measured).add(ref.variable())) {
                pending.add(constants.get(ref.variable()));
            }
            pending.addAll(Trees.operands(expr));
        }
    }

    private void suspectLengths(Type type) {
        if (type instanceof Type.Array array) {
            if (array.written() != null) {
                suspect(array.written());
            }
            suspectLengths(array.element());
        } else if (type.holds(Form.ARRAY) && suspectedTypes.add(type)) {
            ArrayLengths.in(type).forEach(this::suspect);
        }
    }

    private void suspectMeasured(ComputedOffsets.Measure measure) {
        List<Field> fields = measure.struct().fields();
        int done =
                measuredFields.computeIfAbsent(measure.struct(), struct -> struct.statesOffsets() ? fields.size() : 0);
        for (int i = done; i < measure.fields(); i++) {
            ArrayLengths.in(fields.get(i).type()).forEach(this::suspect);
        }
        measuredFields.put(measure.struct(), Math.max(done, measure.fields()));
    }

    @Override
    public void declaration(Decl declaration) {
        if (declaration instanceof Decl.Struct struct && everyStruct) {
            suspectLengths(struct.type());
        } else if (declaration instanceof Decl.Function function) {
            suspectLengths(Types.innermost(function.symbol().result()));
        } else if (declaration instanceof Decl.Global global) {
            note(global.variable(), global.initialiser());
            if (global.variable().storage() == Variable.Storage.SHARED && global.initialiser() != null) {
                suspectLengths(global.variable().type());
            } else if (inPort) {
                cause = global.origin().first().site();
                offsets.measuredBy(global.variable()).forEach(this::suspectMeasured);
                cause = null;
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
        if (!measuresTypes && variable.type() instanceof BufferType buffer) {
            buffer(variable, buffer);
        } else if (measuresTypes || variable.holds(Form.RESOURCE, Form.STAGE_VARIABLE)) {
            suspectLengths(variable.type());
        } else {
            suspectLengths(Types.innermost(variable.type()));
        }
        super.variable(variable);
    }

    private void buffer(Variable variable, BufferType buffer) {
        List<Expr> lengths = ArrayLengths.in(buffer);
        if (!inPort && offsets.hasBlock(variable)) {
            ArrayLengths.inRows(buffer).forEach(this::suspect);
        } else if (lengths.isEmpty() || !ArrayLengths.moveWholeRegisters(buffer)) {
            lengths.forEach(this::suspect);
        } else if (inPort) {
            lengths.forEach(this::arrive);
        } else {
            awaited.addAll(lengths);
        }
    }

    private void arrive(Expr length) {
        for (int i = 0; i < awaited.size(); i++) {
            if (awaited.get(i).origin().first().index()
                            == length.origin().first().index()
                    && awaited.get(i).origin().last().index()
                            == length.origin().last().index()) {
                awaited.remove(i);
                return;
            }
        }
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
        if (!inPort && expr instanceof Expr.Member member) {
            enter(member, member.base());
        } else if (!inPort && expr instanceof Expr.Index element) {
            enter(element, element.base());
        }
        super.expression(expr);
    }

    /** What is read from a buffer whole, or written to it, may be copied piece by piece. */
    @SuppressWarnings("ReferenceEquality") // a node's place in the tree is meant
    private void enter(Expr part, Expr base) {
        if (part != entered && part.type().holds(Form.ARRAY) && Exprs.handleOf(part) != null) {
            suspectLengths(part.type());
        }
        entered = base;
    }
}
