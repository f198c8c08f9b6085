export const DATABASE_HELP = `
The database is the PostgreSQL server of DATABASE_URL. Without it, an embedded
server keeps its data in CURSUS_DATA_DIR, by default your user's data folder.`;
