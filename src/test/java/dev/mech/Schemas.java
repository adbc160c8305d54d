package dev.mech;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads JSON output, holding it to the published schemas. */
public final class Schemas {
    private Schemas() {}

    public static JsonNode parse(String json) {
        return JsonMapper.shared().readTree(json);
    }

    public static JsonNode valid(String schema, String json) {
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(Designs.read(Path.of("docs", schema)))
                        .validate(json, InputFormat.JSON))
                .isEmpty();
        return parse(json);
    }
}
