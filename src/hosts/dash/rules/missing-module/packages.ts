/** Only these are named in a command: a guessed name could install a stranger's package. */
const UNDER_THEIR_OWN_NAME = [
  'altair boto3 celery dash_ag_grid dash_auth dash_bootstrap_components dash_bootstrap_templates dash_cytoscape',
  'dash_daq dash_extensions dash_iconify dash_leaflet dash_mantine_components dask duckdb flask_caching',
  'flask_compress flask_login flask_sqlalchemy folium geopandas html5lib httpx joblib kaleido lxml matplotlib',
  'multiprocess networkx nltk numpy openpyxl orjson pandas polars psutil pyarrow pydantic pymongo pymysql',
  'pyodbc pyproj pytz redis requests scipy seaborn shapely sqlalchemy statsmodels tabulate waitress wordcloud xarray',
  'xgboost xlrd xlsxwriter yfinance',
].flatMap((line) => line.split(' '));

/** What to install, by the name that is imported. */
export const PACKAGES: ReadonlyMap<string, string> = new Map([
  ...UNDER_THEIR_OWN_NAME.map((name) => [name, name.replaceAll('_', '-')] as const),
  ['bs4', 'beautifulsoup4'],
  ['cv2', 'opencv-python'],
  ['dateutil', 'python-dateutil'],
  ['diskcache', '"dash[diskcache]"'], // Dash's background callbacks need two more
  ['docx', 'python-docx'],
  ['dotenv', 'python-dotenv'],
  ['jwt', 'PyJWT'],
  ['PIL', 'pillow'],
  ['pptx', 'python-pptx'],
  ['psycopg', '"psycopg[binary]"'],
  ['psycopg2', 'psycopg2-binary'],
  ['skimage', 'scikit-image'],
  ['sklearn', 'scikit-learn'],
  ['yaml', 'PyYAML'],
]);
