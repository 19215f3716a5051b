export type ParkedWrites = object
export type ParkedWrite = object
