package dev.atomport.internal.check.glsl.expressions;

import dev.atomport.Stage;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.check.glsl.GlslUnsupported;
import dev.atomport.internal.check.glsl.builtins.GlslPipeline;
import dev.atomport.internal.check.glsl.declarations.GlslUniforms;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.List;

/** Checks expressions: names, members and indices here, and the rest through the class for each. */
public final class GlslExpressions {
    private final GlslContext context;

    public GlslExpressions(GlslContext context) {
        this.context = context;
    }

    public Expr check(ExprSyntax syntax) {
        Expr value = checkAllowingSamplerPair(syntax);
        if (value instanceof Expr.Construct && value.type() instanceof TextureType) {
            throw misplacedSamplerPair(value.origin());
        }
        return value;
    }

    static Refusal misplacedSamplerPair(Origin origin) {
        return GlslCheckProblem.MISPLACED.refuse(
                origin, "a texture and a sampler can be combined only in the call of a texture function");
    }

    /** As {@link #check}, for the argument of a call, which may be {@code sampler2D(t, s)}. */
    Expr checkAllowingSamplerPair(ExprSyntax syntax) {
        Origin origin = syntax.origin();
        if (syntax instanceof ExprSyntax.Literal literal) {
            return GlslLiterals.check(literal);
        } else if (syntax instanceof ExprSyntax.Name name) {
            return context.listener.checked(name, name(name.name().text(), origin));
        } else if (syntax instanceof ExprSyntax.Member member) {
            return context.listener.checked(member, member(member));
        } else if (syntax instanceof ExprSyntax.Index index) {
            Expr indices = context.system.primitiveIndices(index);
            return indices != null ? indices : index(check(index.base()), index);
        } else if (syntax instanceof ExprSyntax.Call call) {
            return context.listener.checked(call, context.calls.check(call));
        } else if (syntax instanceof ExprSyntax.Unary unary) {
            return GlslOperators.unary(unary.operator().text(), unary.postfix(), check(unary.operand()), origin);
        } else if (syntax instanceof ExprSyntax.Binary binary) {
            Expr left = check(binary.left());
            Expr right = check(binary.right());
            Expr moved = context.pointers.arithmetic(binary.operator().text(), left, right, origin);
            return moved != null
                    ? moved
                    : GlslOperators.binary(binary.operator().text(), left, right, origin);
        } else if (syntax instanceof ExprSyntax.Ternary ternary) {
            return GlslOperators.ternary(
                    check(ternary.condition()), check(ternary.whenTrue()), check(ternary.whenFalse()), origin);
        }
        throw GlslCheckProblem.MISPLACED.refuse(
                origin, "braces can only initialise a variable; use a constructor here");
    }

    private Expr name(String name, Origin origin) {
        GlslEntity entity = context.scopes.find(name);
        if (entity instanceof GlslEntity.OfVariable found) {
            return contentsOf(new Expr.Ref(found.variable(), origin));
        } else if (entity instanceof GlslEntity.OfBlockMember member) {
            return new Expr.Member(contentsOf(Exprs.ref(member.buffer(), origin)), member.index(), origin);
        } else if (entity instanceof GlslEntity.Unusable unusable) {
            throw unusable.refuse(origin);
        } else if (entity instanceof GlslEntity.OfSplitUniform) {
            throw GlslUniforms.usedWhole(origin);
        } else if (entity != null || context.functions.declares(name) || GlslTypeNames.parse(name) != null) {
            throw GlslCheckProblem.NOT_A_VALUE.refuse(origin, name);
        }
        Expr builtIn = GlslPipeline.named(context, name, origin);
        builtIn = builtIn == null && name.startsWith("gl_") ? context.system.named(name, origin) : builtIn;
        if (builtIn == null) {
            throw GlslUnsupported.unknown(name, origin, GlslCheckProblem.UNDECLARED);
        }
        return builtIn;
    }

    /** A block's instance stands for its memory. */
    private static Expr contentsOf(Expr value) {
        return value.type() instanceof BufferType
                ? new Expr.Contents(value, value.origin().derived())
                : value;
    }

    private Expr member(ExprSyntax.Member syntax) {
        Expr special = context.system.perVertexMember(syntax);
        if (special == null) {
            special = context.uniforms.splitMember(syntax);
        }
        if (special != null) {
            return special;
        }
        Expr base = context.pointers.followed(check(syntax.base()));
        String name = syntax.name().text();
        if (base.type() instanceof StructType struct && struct.indexOf(name) >= 0) {
            return new Expr.Member(base, struct.indexOf(name), syntax.origin());
        } else if (base.type() instanceof Type.Numeric type
                && !(type instanceof Type.Matrix)
                && isSwizzle(name, type.components())) {
            return new Expr.Swizzle(base, name, syntax.origin());
        }
        throw GlslCheckProblem.NO_MEMBER.refuse(syntax.name().origin(), GlslTypeNames.spell(base.type()), name);
    }

    private static boolean isSwizzle(String letters, int components) {
        String set = "xyzw".indexOf(letters.charAt(0)) >= 0
                ? "xyzw"
                : "rgba".indexOf(letters.charAt(0)) >= 0 ? "rgba" : "stpq";
        for (int i = 0; i < letters.length(); i++) {
            int component = set.indexOf(letters.charAt(i));
            if (component < 0 || component >= components) {
                return false;
            }
        }
        return letters.length() <= 4;
    }

    public Expr subscript(ExprSyntax.Index syntax) {
        if (syntax.index() == null) {
            throw GlslCheckProblem.MISPLACED.refuse(syntax.origin(), "an index is missing between the brackets");
        }
        return GlslConversions.requireInteger(check(syntax.index()), "an index");
    }

    public Expr index(Expr base, ExprSyntax.Index syntax) {
        if (Pointers.isPointer(base.type())) {
            return context.pointers.moved(BinaryOp.ADD, base, subscript(syntax), syntax.origin());
        } else if (Types.element(base.type()) == null) {
            throw GlslCheckProblem.NOT_INDEXABLE.refuse(syntax.origin(), GlslTypeNames.spell(base.type()));
        }
        Expr index = subscript(syntax);
        int length = GlslConstructors.partCount(base.type(), Integer.MAX_VALUE);
        if (context.isPlainConstant(index) && Constants.integer(index).isPresent()) {
            GlslConversions.constant(
                    index, "the index", 0, isSpecialisedSize(base.type()) ? Integer.MAX_VALUE : length - 1);
        }
        context.sizes.noteIndex(base, index);
        if (Types.isHandle(Types.innermost(base.type())) && mentionsNonUniform(index)) {
            index = nonUniform(index);
        }
        return contentsOf(new Expr.Index(base, index, syntax.origin()));
    }

    /** A size that is a named constant may be specialised, and so be larger than it is here. */
    private static boolean isSpecialisedSize(Type type) {
        return type instanceof Type.Array array
                && array.written() != null
                && !(array.written() instanceof Expr.Literal);
    }

    /** The index, marked as a whole as differing between invocations. */
    public static Expr nonUniform(Expr index) {
        if (index instanceof Expr.Intrinsic call && call.builtin() == Builtin.NON_UNIFORM) {
            return index;
        }
        return new Expr.Intrinsic(
                Builtin.NON_UNIFORM,
                List.of(index),
                index.type(),
                index.origin().derived());
    }

    private boolean mentionsNonUniform(Expr value) {
        if (value instanceof Expr.Ref ref) {
            return context.nonUniform.contains(ref.variable());
        } else if (value instanceof Expr.Call call && context.nonUniform.contains(call.function())) {
            return true;
        }
        for (Expr operand : Trees.operands(value)) {
            if (mentionsNonUniform(operand)) {
                return true;
            }
        }
        return false;
    }

    /** {@code base.length()}. */
    Expr length(ExprSyntax base, Origin origin) {
        int vertices = context.system.vertexCount(base);
        if (vertices > 0) {
            return new Expr.Literal(Type.INT, vertices, null, origin);
        }
        Expr array = check(base);
        if (array instanceof Expr.Ref ref
                && ref.variable().storage() == Variable.Storage.STAGE_OUTPUT
                && context.stage == Stage.MESH) {
            // The layout may have come after the array.
            int length = context.modes.arrayLength(true, ref.variable().has(Qualifier.PER_PRIMITIVE));
            if (length != Type.Array.UNSIZED) {
                return new Expr.Literal(Type.INT, length, null, origin);
            }
        }
        if (array.type() instanceof Type.Array type) {
            if (!type.isSized() && (!(Exprs.root(array) instanceof Expr.Contents) || Pointers.leadsTo(array))) {
                throw GlslCheckProblem.UNSIZED.refuse(origin, "an array whose length is asked for");
            }
            return new Expr.Length(array, origin);
        } else if (Types.element(array.type()) == null) {
            throw GlslCheckProblem.NO_MEMBER.refuse(origin, GlslTypeNames.spell(array.type()), "length");
        }
        return new Expr.Literal(Type.INT, GlslConstructors.partCount(array.type(), 0), null, origin);
    }
}
