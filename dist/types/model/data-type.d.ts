import type { Location } from './location';
import type { Prose } from './prose';
/** A type as Flink's type extraction sees it: each kind stands for one family of serializers. */
export type DataType = BasicType | ContainerType | PositionalType | PojoType | EnumType | AvroType | KryoType | ProtobufType | SerializableType | CustomType | RecursiveType | UnknownType;
/** A type with a fixed serializer. Equal names are equal serializers. */
export interface BasicType {
    kind: 'basic';
    /** The boxed class's simple name (`Integer`, `Instant`), a primitive array (`byte[]`), or a SQL type (`BIGINT`). */
    name: string;
}
/** A type whose serializer only delegates to those of its elements. */
export interface ContainerType {
    kind: 'container';
    /** Equal names are equal serializers: `Array`, `List`, `Map`, `Either`, `Option`, Flink 2's `NullableList`. */
    name: string;
    elements: DataType[];
}
export interface Field {
    name: string;
    type: DataType;
    location?: Location;
}
/** Fields that are stored by position, so their number and order are fixed and their names are not. */
export interface PositionalType {
    kind: 'tuple' | 'row' | 'case-class' | 'sql-row';
    /** Of a case class, or of a tuple's subclass. */
    className?: string;
    fields: Field[];
    location?: Location;
}
/** Fields that are stored by name. Java records are POJOs from Flink 1.19, and so is a Kotlin class that fits. */
export interface PojoType {
    kind: 'pojo';
    /** Class names are binary names throughout: `com.example.Order$Line`. */
    className: string;
    /** In the order of their declarations. */
    fields: Field[];
    /** Flink makes it through its canonical constructor. */
    isRecord?: true;
    /** The job registers it, so that it can evolve where it is stored as one of its superclasses. */
    registered?: true;
    /** Of an abstract class, where it first comes in the type: the classes that its values can have. */
    subclasses?: DataType[];
    location?: Location;
}
export interface EnumType {
    kind: 'enum';
    className: string;
    constants: string[];
    location?: Location;
}
/** An Avro schema as its JSON, with every name in full. A name stands for the named schema that precedes it. */
export type AvroSchema = string | AvroSchema[] | {
    type: 'record';
    name: string;
    aliases?: string[];
    fields: AvroField[];
} | {
    type: 'enum';
    name: string;
    aliases?: string[];
    symbols: string[];
    default?: string;
} | {
    type: 'fixed';
    name: string;
    aliases?: string[];
    size: number;
} | {
    type: 'array';
    items: AvroSchema;
} | {
    type: 'map';
    values: AvroSchema;
};
export interface AvroField {
    name: string;
    aliases?: string[];
    type: AvroSchema;
    hasDefault: boolean;
}
export interface AvroType {
    kind: 'avro';
    /** Absent for a `GenericRecord`. */
    className?: string;
    schema: AvroSchema;
    location?: Location;
}
/** Flink's generic type. Kryo writes the fields in the order of their names, with no schema. */
export interface KryoType {
    kind: 'kryo';
    className: string;
    /** Why Flink has no serializer of its own for it, as a clause. Absent inside another Kryo type. */
    cause?: {
        reason: Prose;
        location?: Location;
    };
    /** Absent for a class outside the repository. In here a basic type keeps Java's spelling: `int` is not `Integer`. */
    fields?: Field[];
    /** What it holds: the `Line` of a `List<Line>`. Or its `serializer`, where that is the project's own. */
    elements: DataType[];
    /** The class of a Kryo serializer that the job registers for it, which replaces the field-by-field format. */
    serializer?: string;
    /** Of an abstract class or an interface: the classes that its values can have. */
    subclasses?: DataType[];
    location?: Location;
}
/** A class that Java's own serialization writes, as for `ListCheckpointed`. */
export interface SerializableType {
    kind: 'serializable';
    className: string;
    /** Changes when its `serialVersionUID` does. */
    version: string;
    /** It declares no `serialVersionUID`, so Java derives one from its members. */
    derived?: true;
    fields: Field[];
    location?: Location;
}
/** A generated Protobuf message, which Kryo hands to the serializer that the job registers for it. */
export interface ProtobufType {
    kind: 'protobuf';
    className: string;
    fields: ProtobufField[];
    serializer?: string;
    location?: Location;
}
export interface ProtobufField extends Field {
    number: number;
    repeated: boolean;
}
/** A `TypeSerializer`, `TypeInformation` or `Value` class of the project's own, which decides for itself. */
export interface CustomType {
    kind: 'custom';
    className: string;
    /** Changes when the class's code does, and not with its layout or comments. */
    digest: string;
    /** Its snapshot is a plain `SimpleTypeSerializerSnapshot`, which accepts no other serializer's data. */
    exclusive?: true;
    location?: Location;
}
/** Inside a Kryo type or a message: a class that was laid out earlier in it, so that the model is a small tree. */
export interface RecursiveType {
    kind: 'recursive';
    className: string;
}
/** A type that the source does not show. Equal names are taken for equal types; different ones prove nothing. */
export interface UnknownType {
    kind: 'unknown';
    name: string;
    /** Set where `name` is a class outside the repository, so that another name is another type. */
    isClass?: true;
}
/** `Order$Line` of `com.example.Order$Line`, as `Order.Line`. */
export declare function simpleName(className: string): string;
/** As a programmer would write it: `Map<String, Order>`. */
export declare function typeName(type: DataType): string;
