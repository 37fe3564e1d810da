import type { HandleClientError } from '@sveltejs/kit';

/** The error screen names the cause, not "Internal Error". */
export const handleError: HandleClientError = ({ error, message, status }) => {
  if (status !== 404) console.error(error);
  return { message: error instanceof Error ? error.message : message };
};
