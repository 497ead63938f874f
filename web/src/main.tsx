import '@fontsource-variable/inter/wght.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/content.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App';

createRoot(document.getElementById('explorer')!).render(<App />);
