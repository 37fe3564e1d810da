/** Something the person can put right. It is printed as a message, with no stack trace. */
export class Fault extends Error {}
