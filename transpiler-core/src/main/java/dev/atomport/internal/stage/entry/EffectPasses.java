package dev.atomport.internal.stage.entry;

import dev.atomport.Stage;
import dev.atomport.internal.source.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the functions that an effect compiles, as in {@code compile ps_3_0 Blur()} and {@code CompileShader(vs_5_0, Quad())}. */
final class EffectPasses {
    private static final Pattern PROFILE = Pattern.compile("[vhdgpc]s_\\d_\\w+");

    private EffectPasses() {}

    /** The stage of each, by its name. */
    static Map<String, Stage> compiledIn(List<Token> tokens) {
        Map<String, Stage> stages = new HashMap<>();
        for (int i = 0; i + 4 < tokens.size(); i++) {
            boolean call = tokens.get(i).is("CompileShader");
            if (call || tokens.get(i).is("compile")) {
                String profile = tokens.get(i + (call ? 2 : 1)).text();
                Stage stage =
                        PROFILE.matcher(profile).matches() ? FileNames.stageCalled(profile.substring(0, 2)) : null;
                if (stage != null) {
                    stages.putIfAbsent(tokens.get(i + (call ? 4 : 2)).text(), stage);
                }
            }
        }
        return stages;
    }
}
