package dev.atomport.internal.check.annotations;

import dev.atomport.Language;
import dev.atomport.internal.check.annotations.Annotations.Fate;
import dev.atomport.internal.check.annotations.Annotations.Place;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.StmtSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.syntax.UnitSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports each qualifier, attribute and pragma that {@link Annotations} has neither as read nor as meaningless. */
public final class AnnotationAudit {
    private final Language language;
    private final Annotations table;
    private final Diagnostics diagnostics;

    /** The first token of each declaration that is ported. What is left out has been reported whole. */
    private final BitSet ported = new BitSet();

    private final Set<String> reported = new HashSet<>();

    private AnnotationAudit(Shader shader, Diagnostics diagnostics) {
        this.language = shader.language();
        this.table = Annotations.of(language);
        this.diagnostics = diagnostics;
        for (Decl declaration : shader.declarations()) {
            ported.set(Math.max(0, declaration.origin().first().index()));
        }
    }

    public static void run(UnitSyntax unit, Shader shader, Diagnostics diagnostics) {
        AnnotationAudit audit = new AnnotationAudit(shader, diagnostics);
        for (Token token : unit.text().annotated()) {
            for (Trivia trivia : token.leading()) {
                if (trivia instanceof Trivia.Directive pragma
                        && pragma.name().equals("pragma")
                        && !pragma.words().isEmpty()) {
                    audit.word(pragma.words().get(0), Place.PRAGMA, Origin.at(pragma.span()));
                }
            }
        }
        audit.globals(unit.declarations());
    }

    private void globals(List<DeclSyntax> declarations) {
        for (DeclSyntax declaration : declarations) {
            int next =
                    ported.nextSetBit(Math.max(0, declaration.origin().first().index()));
            if (next >= 0 && next <= declaration.origin().last().index()) {
                declaration(declaration, Place.GLOBAL);
            }
        }
    }

    private void declaration(DeclSyntax declaration, Place place) {
        if (declaration instanceof DeclSyntax.Variables variables) {
            type(variables.type(), place);
        } else if (declaration instanceof DeclSyntax.Function function) {
            type(function.result(), Place.FUNCTION);
            for (DeclSyntax.Parameter parameter : function.parameters()) {
                type(parameter.type(), Place.PARAMETER);
            }
            attributes(language == Language.GLSL ? function.annotations() : List.of(), Place.FUNCTION);
            statement(function.body());
        } else if (declaration instanceof DeclSyntax.Block block) {
            type(block.header(), Place.BLOCK);
            members(block.members());
        } else if (declaration instanceof DeclSyntax.Struct struct && struct.members() != null) {
            members(struct.members());
        } else if (declaration instanceof DeclSyntax.Qualifiers qualifiers) {
            qualifiers(qualifiers.qualifiers(), place);
        } else if (declaration instanceof DeclSyntax.Namespace namespace) {
            globals(namespace.members());
        } else if (declaration instanceof DeclSyntax.Template template) {
            declaration(template.declaration(), place);
        }
    }

    private void members(List<DeclSyntax> members) {
        for (DeclSyntax member : members) {
            declaration(member, Place.MEMBER);
        }
    }

    private void statement(@Nullable StmtSyntax statement) {
        // A chain of else-ifs is followed in a loop, as it may be long.
        StmtSyntax rest = statement;
        while (rest instanceof StmtSyntax.If branch) {
            nested(branch.attributes(), branch.then());
            rest = branch.otherwise();
        }
        if (rest instanceof StmtSyntax.Block block) {
            for (StmtSyntax inner : block.statements()) {
                statement(inner);
            }
        } else if (rest instanceof StmtSyntax.Declaration local) {
            declaration(local.declaration(), Place.LOCAL);
        } else if (rest instanceof StmtSyntax.For loop) {
            statement(loop.initialiser());
            nested(loop.attributes(), loop.body());
        } else if (rest instanceof StmtSyntax.While loop) {
            nested(loop.attributes(), loop.body());
        } else if (rest instanceof StmtSyntax.DoWhile loop) {
            nested(loop.attributes(), loop.body());
        } else if (rest instanceof StmtSyntax.Switch choice) {
            nested(choice.attributes(), choice.body());
        }
    }

    private void nested(List<AttributeSyntax> attributes, StmtSyntax body) {
        attributes(attributes, Place.STATEMENT);
        statement(body);
    }

    private void type(TypeSyntax type, Place place) {
        qualifiers(type.qualifiers(), place);
        attributes(language == Language.HLSL ? type.attributes() : List.of(), place);
        if (type.definition() != null) {
            declaration(type.definition(), place);
        }
    }

    private void qualifiers(List<Token> qualifiers, Place place) {
        for (Token qualifier : qualifiers) {
            word(qualifier.is("using") ? "typedef" : qualifier.text(), place, Origin.of(qualifier));
        }
    }

    private void attributes(List<AttributeSyntax> attributes, Place place) {
        for (AttributeSyntax attribute : attributes) {
            word("[" + attribute.name() + "]", place, attribute.origin());
        }
    }

    private void word(String word, Place place, Origin origin) {
        Fate fate = table.fate(word.toLowerCase(Locale.ROOT), place);
        if (fate == Fate.READ || fate == Fate.MEANINGLESS) {
            return;
        }
        String name = place == Place.PRAGMA ? "'#pragma " + word + "'" : "'" + word + "'";
        if (fate == Fate.DROPPED) {
            diagnostics.report(AnnotationProblem.ANNOTATION_DROPPED, origin, name, language.other());
        } else if (reported.add(name)) {
            diagnostics.report(
                    AnnotationProblem.ANNOTATION_IGNORED, origin, name, language == Language.HLSL ? "DXC" : "glslang");
        }
    }
}
