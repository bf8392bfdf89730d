import type { Report } from '../model/report';
import type { CheckOptions } from './options';
/** Says which state each job would lose on its way from the base to the head. */
export declare function check(options?: CheckOptions): Promise<Report>;
