package org.imxicons.vocabulary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.imxicons.testing.Schemas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a vocabulary knows of references, numbers and extensions. */
class VocabularyDetailsTest {
    private static Vocabulary vocabulary;

    @BeforeAll
    static void generate(@TempDir Path folder) throws IOException {
        String schema = """
                <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
                  <xs:simpleType name="tUUIDRef"><xs:restriction base="xs:string"/></xs:simpleType>
                  <xs:simpleType name="tMany"><xs:list itemType="tUUIDRef"/></xs:simpleType>
                  <xs:simpleType name="tMetres"><xs:restriction base="xs:decimal"/></xs:simpleType>
                  <xs:simpleType name="tHeight"><xs:restriction base="tMetres"/></xs:simpleType>
                  <xs:simpleType name="tSeries"><xs:list itemType="xs:double"/></xs:simpleType>
                  <xs:complexType name="tPost"><xs:attribute name="puic"/></xs:complexType>
                  <xs:element name="Mast" type="tPost"/>
                  <xs:element name="Pole"><xs:complexType><xs:complexContent>
                    <xs:extension base="tPost"/>
                  </xs:complexContent></xs:complexType></xs:element>
                  <xs:element name="Lamp"><xs:complexType>
                    <xs:sequence><xs:element name="Others" type="tMany">%s</xs:element></xs:sequence>
                    <xs:attribute name="puic"/>
                    <xs:attribute name="height" type="tHeight"/>
                    <xs:attribute name="count" type="xs:nonNegativeInteger"/>
                    <xs:attribute name="series" type="tSeries"/>
                    <xs:attribute name="postRef" type="tUUIDRef">%s</xs:attribute>
                    <xs:attribute name="lostRef" type="tUUIDRef">%s</xs:attribute>
                    <xs:attribute name="anyRef" type="tUUIDRef"/>
                  </xs:complexType></xs:element>
                  <xs:element name="Dimmer"><xs:complexType>
                    <xs:attribute name="lampRef" type="tUUIDRef">%s</xs:attribute>
                  </xs:complexType></xs:element>
                </xs:schema>
                """.formatted(naming("Pole"), naming("tPost"), naming("Misspelt"), naming("LAMP"));
        Files.writeString(folder.resolve("a.xsd"), schema);
        vocabulary = Vocabulary.of(
                VocabularyTest.tree(VocabularyFile.generate(folder, "1.0.0").yaml()));
    }

    private static String naming(String kind) {
        return "<xs:annotation><xs:appinfo><ObjectTypeRef>" + kind + "</ObjectTypeRef></xs:appinfo></xs:annotation>";
    }

    @Test
    void aReferenceNamesItsKindWithSubtypesOrElseAnyObject() {
        List<String> any = List.of("Lamp", "Mast", "Pole");
        assertEquals(
                Map.of("Others", List.of("Pole"), "postRef", List.of("Mast", "Pole"), "lostRef", any, "anyRef", any),
                vocabulary.references("Lamp"));
    }

    @Test
    void aNumberIsKnownThroughDerivedTypesButAListIsNone() {
        assertEquals(List.of("count", "height"), vocabulary.numberKeys("Lamp"));
    }

    @Test
    void anExtensionHasKeysButIsNoPath() {
        assertEquals(List.of("Dimmer"), vocabulary.extensions());
        assertEquals(Map.of("lampRef", List.of("Lamp")), vocabulary.references("Dimmer"));
        assertFalse(vocabulary.hasPath("Dimmer"));
    }

    @Test
    void theBundledOnesKnowKindsFrom130On() {
        assertEquals(List.of("Gantry"), Schemas.of("1.3.0").references("Signal").get("gantryRef"));
        Vocabulary oldest = Schemas.of("1.2.4");
        assertEquals(oldest.paths(), oldest.references("ATBVVInstallation").get("signalRef"));
        assertTrue(Schemas.of("15.1.0").keys("ErtmsSignal").containsKey("signalRef"));
    }

    @Test
    void aDifferenceOfAnOlderReleaseClaimsNoDetails() {
        Vocabulary older = Schemas.of("15.1.0").with(Map.of());
        assertFalse(older.isDetailed());
        assertEquals(Schemas.of("15.1.0").keys("Signal"), older.keys("Signal"));
        assertEquals(Map.of(), older.references("Signal"));
        assertEquals(List.of(), older.numberKeys("Signal"));
        assertEquals(List.of(), older.extensions());
    }
}
