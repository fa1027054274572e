package dev.atomport.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.job.JobReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** An outside implementation of JSON Schema and our reader accept the same jobs. */
class JobSchemaAgreementTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Sample.text(Path.of("../docs/job.schema.json")));

    private static void assertBothSay(boolean valid, String job) throws IOException {
        assertEquals(valid, SCHEMA.validate(job, InputFormat.JSON).isEmpty(), "the schema");
        Source source = Source.of("job.json", job);
        if (valid) {
            JobReader.read(source, Path.of(""));
        } else {
            assertThrows(Refusal.class, () -> JobReader.read(source, Path.of("")));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.atomport.samples.Sample#all")
    void onTheSamples(Sample sample) throws IOException {
        assertBothSay(true, Sample.text(sample.job()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | {}
            true  | {"seed": -3, "dispatches": [{"groups": [2], "update": [{"name": "a", "members": {"b": [1]}}]}]}
            true  | {"resources": [{"name": "a", "binding": 1, "size": [2, 2], "format": "rgba8", "hex": "00 ff"}]}
            true  | {"resources": [{"name": "a", "sampler": {"linear": true, "address": "clamp"}}]}
            true  | {"expect": [{"name": "a", "type": "float", "range": {"step": 0.5}, "tolerance": {"ulps": 2}}]}
            true  | {"version": 1}
            true  | {"version": 2, "resources": [{"name": "a", "block": "Node", "addressed": true, "data": ["&a[1]"]}]}
            false | {"resources": [{"name": "a", "block": "Node", "binding": 0}]}
            false | {"version": 3}
            false | {"group": [1]}
            false | {"groups": [0]}
            false | {"subgroupSize": 3}
            false | {"dispatches": []}
            false | {"resources": [{"count": 1}]}
            false | {"resources": [{"name": "a/b"}]}
            false | {"resources": [{"name": "a", "set": 0}]}
            false | {"resources": [{"name": "a", "cuont": 0}]}
            false | {"resources": [{"name": "a", "fill": 0, "range": {}}]}
            false | {"resources": [{"name": "a", "type": "int", "members": {}}]}
            false | {"resources": [{"name": "a", "members": {"b": {"hex": "00"}}}]}
            false | {"expect": [{"name": "a"}]}
            false | {"expect": [{"name": "a", "fill": 0, "tolerance": {"ulp": 1}}]}
            """)
    void onOtherJobs(boolean valid, String job) throws IOException {
        assertBothSay(valid, job);
    }
}
