import type { SymbolicText } from './text';
export interface KafkaReader {
    api: 'KafkaSource' | 'FlinkKafkaConsumer';
    topics: SymbolicText[];
    brokers?: SymbolicText;
}
export type DeliveryGuarantee = 'NONE' | 'AT_LEAST_ONCE' | 'EXACTLY_ONCE';
export interface KafkaWriter {
    api: 'KafkaSink' | 'FlinkKafkaProducer';
    guarantee: DeliveryGuarantee | 'unknown';
    /** Empty where each record picks its topic. */
    topics: SymbolicText[];
    brokers?: SymbolicText;
    /** The transactional-id prefix that is in force under EXACTLY_ONCE, whatever the guarantee is now. */
    prefix: SymbolicText;
    /** `default` is KafkaSink's `kafka-sink`; `task` is FlinkKafkaProducer's task name and operator ID. */
    prefixOrigin: 'explicit' | 'default' | 'task';
    naming: 'INCREMENTING' | 'POOLING';
}
/** FlinkKafkaProducer cuts the task's name to this length. */
export declare const LONGEST_TASK_NAME = 1000;
/** That of a KafkaSink which sets none. */
export declare const DEFAULT_PREFIX = "kafka-sink";
