import dev.atomport.Atomport;
import dev.atomport.Options;
import dev.atomport.SourceFiles;
import dev.atomport.Translation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Uses the public API as another project would. */
public final class PortOne {
    public static String port(Path project) throws IOException {
        SourceFiles files = SourceFiles.in(project);
        Options options = Options.builder()
                .define("LANES", "32")
                .includes(files.includes(List.of(Path.of("include"))))
                .build();
        Translation port = Atomport.translate(files.read(Path.of("src/main/shaders/claim.hlsl")), options);
        return port.text();
    }
}
