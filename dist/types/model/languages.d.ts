/** The languages that have a front end. Each one's name is also that of its folder in a source set. */
declare const LANGUAGES: {
    java: {
        ending: string;
        onJvm: boolean;
    };
    kotlin: {
        ending: string;
        onJvm: boolean;
    };
    python: {
        ending: string;
        onJvm: boolean;
    };
    scala: {
        ending: string;
        onJvm: boolean;
    };
};
export type SourceLanguage = keyof typeof LANGUAGES;
export type Language = SourceLanguage | 'sql';
export declare const SOURCE_LANGUAGES: SourceLanguage[];
export declare const JVM_LANGUAGES: SourceLanguage[];
export declare const SOURCE_ENDINGS: string[];
/** Undefined for a file that is no source. */
export declare function sourceLanguageOf(path: string): SourceLanguage | undefined;
export declare function isSource(path: string): boolean;
export declare function isJvmSource(path: string): boolean;
export {};
