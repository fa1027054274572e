package dev.atomport.internal.stage.entry;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.stage.Semantic;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.syntax.UnitSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions of an HLSL source that look like entry points, and the stages they look made for. */
final class HlslEntries {
    private final UnitSyntax unit;
    private final Map<String, DeclSyntax.Struct> structs = new HashMap<>();

    private final Set<String> dispatchers = new HashSet<>();
    private @Nullable Map<String, Stage> compiled;

    HlslEntries(UnitSyntax unit) {
        this.unit = unit;
        for (DeclSyntax declaration : unit.declarations()) {
            if (declaration instanceof DeclSyntax.Variables variables
                    && variables.type().definition() instanceof DeclSyntax.Struct struct
                    && struct.name() != null) {
                structs.put(struct.name().text(), struct);
            }
        }
    }

    /** Those with a stage's attribute or in a pass, or with semantics and no caller; of one stage if it is given. */
    List<DeclSyntax.Function> candidates(@Nullable Stage wanted) {
        Map<String, Integer> mentions = new HashMap<>();
        for (DeclSyntax declaration : unit.declarations()) {
            // A technique is no declaration, and an effect's shader variable calls nothing either.
            if (!(declaration instanceof DeclSyntax.Variables variables)
                    || variables.type().definition() != null
                    || variables.type().has("static")) {
                Origin range = declaration.origin();
                for (Token token : unit.text()
                        .tokens()
                        .subList(range.first().index(), range.last().index() + 1)) {
                    mentions.merge(token.text(), 1, Integer::sum);
                }
            }
        }
        List<DeclSyntax.Function> functions = new ArrayList<>();
        for (DeclSyntax declaration : unit.declarations()) {
            if (declaration instanceof DeclSyntax.Function function
                    && !function.name().isQualified()) {
                mentions.merge(function.name().text(), -1, Integer::sum);
                functions.add(function);
            }
        }
        List<DeclSyntax.Function> found = new ArrayList<>();
        for (DeclSyntax.Function function : functions) {
            boolean uncalled = mentions.getOrDefault(function.name().text(), 0) <= 0;
            boolean marked = statedStage(function) != null
                    || unsupportedStage(function) != null
                    || stageInPass(function) != null;
            if (function.body() != null && (marked || (uncalled && hasInterface(function)))) {
                Stage stage = likelyStage(function);
                if (wanted == null || stage == null || stage == wanted) {
                    found.add(function);
                }
            }
        }
        return found;
    }

    String describe(List<DeclSyntax.Function> functions) {
        List<String> names = new ArrayList<>();
        for (DeclSyntax.Function function : functions) {
            Stage stage = likelyStage(function);
            names.add(function.name().text() + (stage == null ? "" : " (" + StageTable.name(stage) + ")"));
        }
        return String.join(", ", names);
    }

    /** The stage that a function's attributes leave no doubt about. */
    @Nullable
    Stage statedStage(DeclSyntax.Function function) {
        AttributeSyntax shader = attribute(function, "shader");
        if (shader != null) {
            return FileNames.stageCalled(text(shader));
        } else if (attribute(function, "numthreads") != null) {
            return attribute(function, "outputtopology") != null
                    ? Stage.MESH
                    : dispatchers().contains(function.name().text()) ? Stage.TASK : Stage.COMPUTE;
        } else if (attribute(function, "patchconstantfunc") != null) {
            return Stage.HULL;
        } else if (attribute(function, "maxvertexcount") != null) {
            return Stage.GEOMETRY;
        }
        return null;
    }

    /** {@code DispatchMesh}, and the functions that call it, themselves or through others. */
    private Set<String> dispatchers() {
        if (dispatchers.isEmpty()) {
            dispatchers.add("DispatchMesh");
            for (DeclSyntax declaration : unit.declarations()) {
                if (declaration instanceof DeclSyntax.Function function && callsAny(function, dispatchers)) {
                    dispatchers.add(function.name().text());
                }
            }
        }
        return dispatchers;
    }

    private boolean callsAny(DeclSyntax.Function function, Set<String> names) {
        List<Token> tokens = unit.text().tokens();
        for (int i = function.origin().first().index() + 1;
                i < function.origin().last().index();
                i++) {
            if (tokens.get(i).is("(") && names.contains(tokens.get(i - 1).text())) {
                return true;
            }
        }
        return false;
    }

    /** The name of the function's stage if GLSL has no such stage. */
    static @Nullable String unsupportedStage(DeclSyntax.Function function) {
        AttributeSyntax shader = attribute(function, "shader");
        return shader != null && FileNames.stageCalled(text(shader)) == null ? text(shader) : null;
    }

    @Nullable
    Stage likelyStage(DeclSyntax.Function function) {
        String path = unit.text().file().source().name();
        Stage stage = statedStage(function);
        stage = stage != null ? stage : stageInPass(function);
        stage = stage != null ? stage : bySignature(function);
        stage = stage != null ? stage : FileNames.stageByWords(function.name().text());
        stage = stage != null ? stage : FileNames.stageByExtension(path);
        // The name of an effect, such as vertex_lit.fx, says less about one of its functions than their semantics do.
        boolean alone = function.name().text().equals("main");
        stage = stage != null || alone ? stage : byLegacySignature(function);
        stage = stage != null ? stage : FileNames.stageByWords(path);
        return stage != null ? stage : byLegacySignature(function);
    }

    private @Nullable Stage stageInPass(DeclSyntax.Function function) {
        if (compiled == null) {
            compiled = EffectPasses.compiledIn(unit.text().tokens());
        }
        return compiled.get(function.name().text());
    }

    /** Direct3D 9's semantics are only a hint, since later shaders use them for ordinary values. */
    private @Nullable Stage byLegacySignature(DeclSyntax.Function function) {
        Set<String> inputs = semantics(function, false);
        Set<String> outputs = semantics(function, true);
        if (outputs.contains("POSITION")) {
            return Stage.VERTEX;
        }
        boolean pixel = outputs.isEmpty()
                ? inputs.contains("VPOS") || inputs.contains("VFACE")
                : Set.of("COLOR", "DEPTH").containsAll(outputs);
        return pixel ? Stage.FRAGMENT : null;
    }

    private @Nullable Stage bySignature(DeclSyntax.Function function) {
        Set<String> inputs = semantics(function, false);
        Set<String> outputs = semantics(function, true);
        if (attribute(function, "domain") != null) {
            return attribute(function, "outputcontrolpoints") != null ? Stage.HULL : Stage.DOMAIN;
        } else if (outputs.contains("SV_TARGET")
                || outputs.stream().anyMatch(name -> name.startsWith("SV_DEPTH"))
                || inputs.contains("SV_SAMPLEINDEX")
                || inputs.contains("SV_ISFRONTFACE")
                || attribute(function, "earlydepthstencil") != null) {
            return Stage.FRAGMENT;
        } else if (outputs.contains("SV_POSITION") || inputs.contains("SV_VERTEXID")) {
            return Stage.VERTEX;
        } else if (inputs.contains("SV_DISPATCHTHREADID") || inputs.contains("SV_GROUPID")) {
            return Stage.COMPUTE;
        }
        return inputs.contains("SV_POSITION") && outputs.isEmpty() ? Stage.FRAGMENT : null;
    }

    /** Whether it has semantics wherever an entry needs them, and is no patch-constant function. */
    private boolean hasInterface(DeclSyntax.Function function) {
        for (DeclSyntax.Parameter parameter : function.parameters()) {
            Set<String> own = new HashSet<>();
            collect(parameter.type(), parameter.declarator().annotations(), own, new HashSet<>());
            NameSyntax type = parameter.type().name();
            if (own.isEmpty() && (type == null || !type.text().endsWith("Patch"))) {
                return false;
            }
        }
        Set<String> outputs = semantics(function, true);
        NameSyntax result = function.result().name();
        if (outputs.isEmpty()) {
            return result != null && result.text().equals("void") && bySignature(function) != null;
        }
        return !outputs.contains("SV_TESSFACTOR");
    }

    private Set<String> semantics(DeclSyntax.Function function, boolean output) {
        Set<String> found = new HashSet<>();
        if (output) {
            collect(function.result(), function.annotations(), found, new HashSet<>());
        }
        for (DeclSyntax.Parameter parameter : function.parameters()) {
            if (parameter.type().has("inout") || parameter.type().has("out") == output) {
                collect(parameter.type(), parameter.declarator().annotations(), found, new HashSet<>());
            }
        }
        return found;
    }

    private void collect(TypeSyntax type, List<AttributeSyntax> annotations, Set<String> found, Set<String> visited) {
        for (AttributeSyntax annotation : annotations) {
            found.add(Semantic.parse(annotation.name()).name());
        }
        collectFields(type.name() == null ? "" : type.name().text(), found, visited);
    }

    private void collectFields(String name, Set<String> found, Set<String> visited) {
        DeclSyntax.Struct struct = structs.get(name);
        if (struct == null || struct.members() == null || visited.size() > Limits.NESTING || !visited.add(name)) {
            return;
        }
        struct.bases().forEach(base -> collectFields(base.text(), found, visited));
        for (DeclSyntax member : struct.members()) {
            if (member instanceof DeclSyntax.Variables fields) {
                for (DeclaratorSyntax field : fields.declarators()) {
                    collect(fields.type(), field.annotations(), found, visited);
                }
            }
        }
    }

    private static @Nullable AttributeSyntax attribute(DeclSyntax.Function function, String name) {
        for (AttributeSyntax attribute : function.result().attributes()) {
            if (attribute.name().equalsIgnoreCase(name)) {
                return attribute;
            }
        }
        return null;
    }

    private static String text(AttributeSyntax attribute) {
        return !attribute.arguments().isEmpty() && attribute.arguments().get(0) instanceof ExprSyntax.Literal literal
                ? literal.text().replace("\"", "")
                : "";
    }
}
