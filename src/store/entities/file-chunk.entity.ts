import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A piece of an original file. Versions with the same file share its chunks. */
@Entity('file_chunk')
export class FileChunkEntity {
  @PrimaryColumn('text') sha256!: string;
  @PrimaryColumn('integer') number!: number;
  /** With Brotli. */
  @Column('boolean') compressed!: boolean;
  @Column('bytea') bytes!: Buffer;
}
