package io.congruence.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.congruence.contracts.v1.AssetBatch;
import io.congruence.contracts.v1.RunEvent;
import io.congruence.contracts.v1.RunEventType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.api.Test;

class CodecTest {
    private static final RunEvent EVENT = new RunEvent("r", RunEventType.FAILED, 3, "é");

    /** Avro writes a length, an enum's index and an int as twice their value; é is C3 A9 in UTF-8. */
    @Test
    void aRecordIsAMarkerTheSchemasFingerprintAndItsFields() {
        byte[] expected = ByteBuffer.allocate(17)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {(byte) 0xC3, 1})
                .putLong(SchemaNormalization.parsingFingerprint64(RunEvent.getClassSchema()))
                .put(new byte[] {2, 'r', 4, 6, 4, (byte) 0xC3, (byte) 0xA9})
                .array();

        assertThat(Codec.RUN_EVENT.encode(EVENT)).isEqualTo(expected);
        assertThat(Codec.RUN_EVENT.decode(expected)).isEqualTo(EVENT);
    }

    @Test
    void aRecordCutShortAnywhereIsRefused() {
        byte[] whole = Codec.RUN_EVENT.encode(EVENT);
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Codec.RUN_EVENT.decode(cut))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("not a readable run event");
        }
    }

    @Test
    void aRecordOfAnotherTopicIsRefused() {
        byte[] event = Codec.RUN_EVENT.encode(EVENT);

        assertThatThrownBy(() -> Codec.ASSET_BATCH.decode(event)).hasMessageContaining("not a readable batch of asset");
        assertThatThrownBy(() -> Codec.SCENARIO_BATCH.decode(event))
                .hasMessageContaining("not a readable batch of scenarios");
    }

    @Test
    void aProgramOfTheFirstReleaseStillBuildsItsRecords() {
        AssetBatch built = new AssetBatch("r", 1, 2, 3, 4, List.of(), null);

        assertThat(built).isEqualTo(new AssetBatch("r", 1, 2, 3, 4, List.of(), null, List.of()));
        assertThat(Codec.ASSET_BATCH.decode(Codec.ASSET_BATCH.encode(built))).isEqualTo(built);
    }
}
