export { type DemoFile, writeDemoFiles } from './files';
